import java.io.*;

class Main {
    static InputStream in = System.in;
    static byte[] buf = new byte[1 << 16];
    static int len = 0, ptr = 0;

    static int read() throws IOException {
        if (ptr == len) {
            len = in.read(buf);
            ptr = 0;
        }
        return len <= 0 ? -1 : buf[ptr++];
    }

    static int nextInt() throws IOException {
        int c = read(), x = 0;
        while (c < '0') c = read();
        for (; c >= '0'; c = read()) x = x * 10 + c - '0';
        return x;
    }

    public static void main(String[] args) throws IOException {
        int n = nextInt();
        for (int i = 0; i < n; i++) {
            int x = nextInt();
            int root = (x - 1) % 9 + 1;
            int seen = 0;
            while (x > 0) {
                seen |= 1 << (x % 10);
                x /= 10;
            }
            System.out.println(root + " " + Integer.bitCount(seen)); // here
        }
    }
}
