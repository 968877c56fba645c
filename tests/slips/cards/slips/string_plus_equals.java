import java.io.*;
import java.util.*;

class Main {
    public static void main(String[] args) throws IOException {
        BufferedReader br = new BufferedReader(new InputStreamReader(System.in));
        int n = Integer.parseInt(br.readLine().trim());
        StringTokenizer st = new StringTokenizer(br.readLine());
        ArrayDeque<String> pile = new ArrayDeque<>();
        for (int i = 0; i < n; i++) {
            pile.add(st.nextToken());
        }
        String result = ""; // here
        while (!pile.isEmpty()) {
            result += pile.poll() + " "; // here
            if (!pile.isEmpty()) {
                pile.add(pile.poll());
            }
        }
        System.out.println(result);
    }
}
