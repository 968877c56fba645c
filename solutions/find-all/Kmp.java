// Find every occurrence, with Knuth-Morris-Pratt.
//
// Idea: read the text once, and keep the length of the longest prefix of the pattern that ends at
// the current character. After a mismatch or a full match, fall back to that prefix's longest
// border (a shorter prefix that is also its suffix) instead of starting again.
// Cost: O(n + m) time. A character adds at most 1 to the length, and a fallback takes 1 or more.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

public class Kmp {
  /** Returns how much of the pattern is matched once {@code letter} follows a partial match. */
  static int extend(String pattern, int[] lps, int length, char letter) {
    while (length > 0 && letter != pattern.charAt(length)) {
      length = lps[length - 1];
    }
    return letter == pattern.charAt(length) ? length + 1 : 0;
  }

  /** lps[i] is the length of the longest border of the first i + 1 characters. */
  static int[] prefixFunction(String pattern) {
    int[] lps = new int[pattern.length()];
    for (int i = 1; i < lps.length; i++) {
      lps[i] = extend(pattern, lps, lps[i - 1], pattern.charAt(i));
    }
    return lps;
  }

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    String text = input.readLine();
    String pattern = input.readLine();

    int[] lps = prefixFunction(pattern);
    int count = 0;
    StringBuilder positions = new StringBuilder();
    int length = 0;
    for (int i = 0; i < text.length(); i++) {
      length = extend(pattern, lps, length, text.charAt(i));
      if (length == pattern.length()) {
        count++;
        positions.append(i + 1 - length).append(' ');
        length = lps[length - 1]; // The next occurrence may overlap this one.
      }
    }
    System.out.println(count);
    System.out.println(positions);
  }
}
