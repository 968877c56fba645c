import java.io.*;

class Main {
    static byte[] data;
    static int pos;

    static int nextInt() {
        int x = 0;
        while (data[pos] >= '0') x = x * 10 + data[pos++] - '0';
        pos++;
        return x;
    }

    static int root(int x) {
        while (x >= 9) { // here
            x = x / 10 + x % 10;
        }
        return x;
    }

    static int different(int x) {
        int mask = 0;
        for (; x > 0; x /= 10) mask |= 1 << (x % 10);
        return Integer.bitCount(mask);
    }

    public static void main(String[] args) throws IOException {
        data = System.in.readAllBytes();
        int n = nextInt();
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < n; i++) {
            int x = nextInt();
            out.append(root(x)).append(' ').append(different(x)).append('\n');
        }
        System.out.print(out);
    }
}
