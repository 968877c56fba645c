import java.io.*;
import java.util.*;

class Main {
    public static void main(String[] args) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(System.in));
        int total = 0; // here
        int largest = Integer.MIN_VALUE;
        int count = 0;
        String line;
        while ((line = reader.readLine()) != null) {
            int amount = Integer.parseInt(line.trim());
            total += amount; // here
            largest = Math.max(largest, amount);
            count++;
        }
        double mean = (double) total / count;
        System.out.printf(Locale.US, "%d %d %.6f%n", total, largest, mean);
    }
}
