import java.io.*;

class Main {
    static final int MAX = 160000;

    public static void main(String[] args) throws IOException {
        StreamTokenizer in = new StreamTokenizer(new BufferedInputStream(System.in));
        in.nextToken();
        int n = (int) in.nval;
        int[] queue = new int[MAX * 1000]; // here
        int head = 0, tail = 0;
        for (int i = 0; i < n; i++) {
            in.nextToken();
            queue[tail++] = (int) in.nval;
        }
        StringBuilder sb = new StringBuilder();
        while (head < tail) {
            sb.append(queue[head++]).append(' ');
            if (head < tail) queue[tail++] = queue[head++];
        }
        System.out.println(sb);
    }
}
