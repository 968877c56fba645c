import java.io.*;
import java.util.*;

class Main {
    static final int[] DAYS = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};

    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        int q = Integer.parseInt(in.readLine().trim());
        StringBuilder sb = new StringBuilder();
        while (q-- > 0) {
            StringTokenizer t = new StringTokenizer(in.readLine());
            int y = Integer.parseInt(t.nextToken());
            int m = Integer.parseInt(t.nextToken());
            int d = Integer.parseInt(t.nextToken());
            int k = Integer.parseInt(t.nextToken());
            for (int i = 0; i < k; i++) {
                if (d < DAYS[m - 1]) {
                    d++;
                } else if (m == 2 && d == 28 && java.time.Year.isLeap(y)) {
                    d = 29;
                    m++; // here
                } else if (m == 12) {
                    y++;
                    m = 1;
                    d = 1;
                } else {
                    m++;
                    d = 1;
                }
            }
            sb.append(y).append(' ').append(m).append(' ').append(d).append('\n');
        }
        System.out.print(sb);
    }
}
