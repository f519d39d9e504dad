import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.file.*;
import java.util.*;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import javax.tools.ToolProvider;

/** Takes a class path, the types and pairs that BatchVerb wrote, and a number of rounds. Prints the best time, and how many hold. */
public class Subtypes {
    public static void main(String[] arguments) throws IOException {
        List<String> options = List.of("-proc:none", "-cp", arguments[0]);
        var task = (JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null, null, options, null, null);
        Types types = task.getTypes();
        List<TypeMirror> made = new ArrayList<>();
        for (String line : Files.readAllLines(Path.of(arguments[1]))) {
            String[] words = line.split(" ");
            TypeMirror[] parts = Arrays.stream(words).skip(1).map(word -> made.get(Integer.parseInt(word))).toArray(TypeMirror[]::new);
            made.add(switch (words[0]) {
                case "?" -> types.getWildcardType(null, null);
                case "extends" -> types.getWildcardType(parts[0], null);
                case "super" -> types.getWildcardType(null, parts[0]);
                default -> types.getDeclaredType(Objects.requireNonNull(task.getElements().getTypeElement(words[0]), words[0]), parts);
            });
        }
        TypeMirror[] operands = Files.readAllLines(Path.of(arguments[2])).stream().flatMap(line -> Arrays.stream(line.split(" ")))
            .map(word -> made.get(Integer.parseInt(word))).toArray(TypeMirror[]::new);

        long best = Long.MAX_VALUE;
        int yes = 0;
        // One round more than was asked for, to warm the JVM.
        for (int round = 0; round <= Integer.parseInt(arguments[3]); round++) {
            long start = System.nanoTime();
            yes = count(types, operands);
            best = Math.min(best, System.nanoTime() - start);
        }
        System.out.print(best + " " + yes);
    }

    private static int count(Types types, TypeMirror[] operands) {
        int yes = 0;
        for (int i = 0; i < operands.length; i += 2)
            yes += types.isSubtype(operands[i], operands[i + 1]) ? 1 : 0;
        return yes;
    }
}
