// Prints the focus node of each SHACL result, given a shapes file and a data file.
import java.io.FileInputStream;
import java.io.IOException;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.shacl.ShaclValidator;

public class ValidateWithJena {
  static Graph graphIn(String file) throws IOException {
    return RDFParser.source(new FileInputStream(file)).lang(Lang.TURTLE).toGraph();
  }

  public static void main(String[] files) throws IOException {
    ShaclValidator.get()
        .validate(graphIn(files[0]), graphIn(files[1]))
        .getEntries()
        .forEach(entry -> System.out.println(entry.focusNode()));
  }
}
