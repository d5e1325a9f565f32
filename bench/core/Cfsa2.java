// Writes Morfologik's CFSA2 file of the lines of standard input. Debian's build of its own fsa_compile does not start.
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import morfologik.fsa.builders.CFSA2Serializer;
import morfologik.fsa.builders.FSABuilder;

class Cfsa2 {
  public static void main(String[] args) throws Exception {
    String[] lines = new String(System.in.readAllBytes(), StandardCharsets.UTF_8).split("\n");
    byte[][] words = Arrays.stream(lines).map(line -> line.getBytes(StandardCharsets.UTF_8)).toArray(byte[][]::new);
    Arrays.sort(words, FSABuilder.LEXICAL_ORDERING);
    new CFSA2Serializer().serialize(FSABuilder.build(words), System.out).flush();
  }
}
