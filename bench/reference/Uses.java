import com.sun.source.tree.*;
import com.sun.source.util.*;
import java.io.*;
import java.util.*;
import javax.lang.model.element.*;
import javax.tools.*;

/** Prints `user<TAB>definer<TAB>kind` for the files on standard input, by javac. The kind is "name" for a type. */
public class Uses {
  public static void main(String[] args) throws IOException {
    List<String> paths = new BufferedReader(new InputStreamReader(System.in)).lines().toList();
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    var sources = compiler.getStandardFileManager(null, null, java.nio.charset.StandardCharsets.UTF_8);
    // Outside libraries are absent, so errors are expected, and do not stop the analysis.
    var options = List.of("-proc:none", "-XDshould-stop.ifError=FLOW");
    var task = (JavacTask) compiler.getTask(null, null, error -> {}, options, null, sources.getJavaFileObjectsFromStrings(paths));
    var units = task.parse();
    task.analyze();
    Trees trees = Trees.instance(task);
    for (CompilationUnitTree unit : units) {
      new TreePathScanner<Void, Void>() {
        @Override
        public Void scan(Tree tree, Void unused) {
          if (tree instanceof IdentifierTree || tree instanceof MemberSelectTree) {
            Element element = trees.getElement(new TreePath(getCurrentPath(), tree));
            TreePath home = element == null || element instanceof PackageElement ? null : trees.getPath(element);
            if (home != null) {
              String definer = home.getCompilationUnit().getSourceFile().getName();
              String kind = element instanceof TypeElement ? "name" : "member";
              System.out.println(unit.getSourceFile().getName() + "\t" + definer + "\t" + kind);
            }
          }
          return super.scan(tree, unused);
        }
      }.scan(new TreePath(unit), null);
    }
  }
}
