// Too slow: String.indexOf is often said to be KMP, but it compares the pattern afresh at each
// position. It costs O(nm) when the pattern nearly matches everywhere.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

public class IndexOf {
  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    String text = input.readLine();
    String pattern = input.readLine();
    System.out.println(text.indexOf(pattern));
  }
}
