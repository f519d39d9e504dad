import com.sun.source.tree.*;
import com.sun.source.util.*;
import java.io.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import java.util.stream.*;
import javax.lang.model.element.*;
import javax.lang.model.type.*;
import javax.tools.*;

/**
 * Asks javac, through its public API. A request is two lines of tab-separated fields: the verb, the root folder and javac's
 * options; then the files. A reply is any number of rows, each of which starts with its kind, a path and a line; then an empty line.
 */
public class Oracle {
    private static final PrintStream OUT =
        new PrintStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)), false, StandardCharsets.UTF_8);

    // By default javac gives up after 100 errors, and skips flow analysis after a type error.
    private static final List<String> OPTIONS = List.of(
        "-proc:none", "-Xlint:unchecked", "-Xmaxerrs", "10000000", "-Xmaxwarns", "10000000", "-XDshould-stop.ifError=FLOW");

    public static void main(String[] arguments) throws IOException {
        var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String request; (request = in.readLine()) != null; ) {
            List<String> fields = List.of(request.split("\t"));
            Path root = Path.of(fields.get(1));
            var progress = new Progress();
            try {
                answer(fields.get(0).split(" "), root, fields.subList(2, fields.size()), in.readLine().split("\t"), progress);
            } catch (IllegalArgumentException | IllegalStateException failure) {
                row("failure", pathOf(root, progress.file), 0, failure.getMessage());
            }
            OUT.println();
            OUT.flush();
        }
    }

    private static void answer(String[] verb, Path root, List<String> options, String[] files, Progress progress) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        Set<String> kinds = new HashSet<>();
        DiagnosticListener<JavaFileObject> listener = found -> {
            String kind = found.getKind() == Diagnostic.Kind.ERROR ? "error" : "warning";
            kinds.add(kind);
            if (found.getKind() == Diagnostic.Kind.ERROR)
                progress.file = found.getSource();
            if (found.getKind() != Diagnostic.Kind.NOTE)
                row(kind, pathOf(root, found.getSource()), found.getLineNumber(), found.getMessage(Locale.ROOT));
        };
        try (StandardJavaFileManager manager = compiler.getStandardFileManager(listener, Locale.ROOT, StandardCharsets.UTF_8)) {
            List<String> all = Stream.concat(OPTIONS.stream(), options.stream()).toList();
            var task = (JavacTask) compiler.getTask(Writer.nullWriter(), manager, listener, all, null, manager.getJavaFileObjects(files));
            task.addTaskListener(progress);
            Iterable<? extends CompilationUnitTree> units = task.parse();
            // As on the command line, a syntax error ends the compilation.
            if (kinds.contains("error"))
                return;
            if (!verb[0].equals("mutate"))
                task.analyze();
            for (CompilationUnitTree unit : units) {
                if (verb[0].equals("calls"))
                    new Calls(task, root, unit).scan(unit, null);
                else if (verb[0].equals("mutate"))
                    new Mutator(task, root, unit, Long.parseLong(verb[1])).rewrite();
            }
        }
    }

    private static String pathOf(Path root, JavaFileObject file) {
        return file == null || !"file".equals(file.toUri().getScheme()) ? "" : root.relativize(Path.of(file.toUri())).toString();
    }

    private static void row(Object... fields) {
        OUT.println(Stream.of(fields).map(field -> field.toString().replaceAll("\\s+", " ")).collect(Collectors.joining("\t")));
    }

    /**
     * Knows the file to blame if javac crashes: the one that it last began to analyze, or a later one with an error, since it checks
     * a superclass on the way without notice.
     */
    private static final class Progress implements TaskListener {
        JavaFileObject file;

        @Override
        public void started(TaskEvent event) {
            if (event.getKind() == TaskEvent.Kind.ANALYZE)
                file = event.getSourceFile();
        }
    }

    private abstract static class FileScanner extends TreePathScanner<Void, Void> {
        final JavacTask task;
        final Trees trees;
        final CompilationUnitTree unit;
        final String path;
        final String text;

        FileScanner(JavacTask task, Path root, CompilationUnitTree unit) throws IOException {
            this.task = task;
            this.unit = unit;
            trees = Trees.instance(task);
            path = pathOf(root, unit.getSourceFile());
            text = unit.getSourceFile().getCharContent(true).toString();
        }

        int start(Tree tree) {
            return (int) trees.getSourcePositions().getStartPosition(unit, tree);
        }

        /** Negative for a tree that javac made up. */
        int end(Tree tree) {
            return (int) trees.getSourcePositions().getEndPosition(unit, tree);
        }

        long line(int offset) {
            return unit.getLineMap().getLineNumber(offset);
        }
    }

    /** Lists the written calls. The constructor of an anonymous class is not written, and is left out. */
    private static final class Calls extends FileScanner {
        Calls(JavacTask task, Path root, CompilationUnitTree unit) throws IOException {
            super(task, root, unit);
        }

        @Override
        public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
            ExpressionTree callee = call.getMethodSelect();
            if (end(callee) >= 0)
                report(callee instanceof MemberSelectTree select ? end(select) - select.getIdentifier().length() : start(callee));
            return super.visitMethodInvocation(call, unused);
        }

        @Override
        public Void visitNewClass(NewClassTree creation, Void unused) {
            Tree outer = creation.getEnclosingExpression();
            int keyword = outer == null ? start(creation) : text.indexOf("new", end(outer));
            if (creation.getClassBody() == null && end(creation) >= 0 && text.startsWith("new", keyword))
                report(keyword);
            return super.visitNewClass(creation, unused);
        }

        private void report(int offset) {
            TypeMirror type = trees.getTypeMirror(getCurrentPath());
            if (!(trees.getElement(getCurrentPath()) instanceof ExecutableElement method) || type == null)
                return;
            String parameters = method.getParameters().stream().map(each -> erased(each.asType())).collect(Collectors.joining(","));
            String target = nameOf(method.getEnclosingElement()) + "#" + method.getSimpleName() + "(" + parameters + ")";
            row("call", path, line(offset), offset - unit.getLineMap().getStartPosition(line(offset)) + 1, target, type);
        }

        private String erased(TypeMirror type) {
            TypeMirror erasure = task.getTypes().erasure(type);
            return erasure instanceof ArrayType array ? erased(array.getComponentType()) + "[]"
                : erasure instanceof DeclaredType declared ? nameOf(declared.asElement())
                : erasure.getKind().name().toLowerCase(Locale.ROOT);
        }

        // javac gives an array's clone() to a made-up class that is in no package. Tame names the method that it overrides.
        private String nameOf(Element owner) {
            return owner.getSimpleName().contentEquals("Array") && owner.getEnclosingElement().getKind() == ElementKind.OTHER
                ? "java.lang.Object"
                : task.getElements().getBinaryName((TypeElement) owner).toString();
        }
    }

    /** Makes one change in the body of each outermost method. The result still parses, and no line moves. */
    private static final class Mutator extends FileScanner {
        private static final List<String> VALUES = List.of("null", "0", "1L", "true", "\"\"", "new Object()", "java.util.List.of()");
        private static final List<String> TYPE_ARGUMENTS = List.of("Object", "String", "?", "? extends Number");

        private record Change(int start, int end, String text) {}

        private final Random random;
        private final List<Change> chosen = new ArrayList<>();
        private final List<String> variables = new ArrayList<>();

        /** By kind, so that a rare kind is as likely as a common one. Null outside a body. */
        private Map<String, List<Change>> candidates;

        Mutator(JavacTask task, Path root, CompilationUnitTree unit, long seed) throws IOException {
            super(task, root, unit);
            random = new Random(31 * seed + text.hashCode());
        }

        void rewrite() throws IOException {
            scan(unit, null);
            var result = new StringBuilder(text);
            chosen.sort(Comparator.comparingInt(Change::start).reversed());
            for (Change change : chosen) {
                long lostLines = newlines(text.substring(change.start, change.end)) - newlines(change.text);
                result.replace(change.start, change.end, " " + change.text + "\n".repeat((int) lostLines));
            }
            Files.writeString(Path.of(unit.getSourceFile().toUri()), result);
        }

        @Override
        public Void visitMethod(MethodTree method, Void unused) {
            if (candidates != null || method.getBody() == null)
                return scan(method.getBody(), unused);
            candidates = new TreeMap<>();
            variables.clear();
            method.getParameters().forEach(parameter -> variables.add(parameter.getName().toString()));
            scan(method.getBody(), unused);
            if (!candidates.isEmpty()) {
                String kind = pick(List.copyOf(candidates.keySet()));
                Change change = pick(candidates.get(kind));
                chosen.add(change);
                row("mutant", path, line(start(method)), line(end(method) - 1), kind + " on line " + line(change.start));
            }
            candidates = null;
            return null;
        }

        // The parser gives the constants of a local enum initializers that are not in the text.
        @Override
        public Void visitClass(ClassTree declared, Void unused) {
            return candidates != null && declared.getKind() == Tree.Kind.ENUM ? null : super.visitClass(declared, unused);
        }

        @Override
        public Void visitVariable(VariableTree variable, Void unused) {
            offerValues(variable.getInitializer());
            if (!variable.getName().isEmpty())
                variables.add(variable.getName().toString());
            return super.visitVariable(variable, unused);
        }

        @Override
        public Void visitReturn(ReturnTree statement, Void unused) {
            offerValues(statement.getExpression());
            return super.visitReturn(statement, unused);
        }

        @Override
        public Void visitBlock(BlockTree block, Void unused) {
            block.getStatements().stream().filter(statement -> !(statement instanceof VariableTree))
                .forEach(statement -> offer("statement removed", statement, ";"));
            return super.visitBlock(block, unused);
        }

        @Override
        public Void visitTypeCast(TypeCastTree cast, Void unused) {
            offer("cast removed", cast, "(" + source(cast.getExpression()) + ")");
            return super.visitTypeCast(cast, unused);
        }

        @Override
        public Void visitParameterizedType(ParameterizedTypeTree type, Void unused) {
            type.getTypeArguments().forEach(argument -> offer("type argument replaced", argument, pick(TYPE_ARGUMENTS)));
            return super.visitParameterizedType(type, unused);
        }

        @Override
        public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
            offerArguments(call.getArguments());
            return super.visitMethodInvocation(call, unused);
        }

        @Override
        public Void visitNewClass(NewClassTree creation, Void unused) {
            offerArguments(creation.getArguments());
            return super.visitNewClass(creation, unused);
        }

        private void offerArguments(List<? extends ExpressionTree> arguments) {
            arguments.forEach(this::offerValues);
            for (int i = 1; i < arguments.size(); i++) {
                Tree left = arguments.get(i - 1);
                Tree right = arguments.get(i);
                offer("arguments swapped", start(left), end(right), source(right) + ", " + source(left));
                offer("argument removed", end(left), end(right), "");
            }
        }

        private void offerValues(Tree value) {
            if (value == null)
                return;
            offer("value replaced", value, pick(VALUES));
            if (!variables.isEmpty())
                offer("variable substituted", value, pick(variables));
        }

        private void offer(String kind, Tree tree, String replacement) {
            offer(kind, start(tree), end(tree), replacement);
        }

        private void offer(String kind, int start, int end, String replacement) {
            if (candidates != null && !text.substring(start, end).equals(replacement))
                candidates.computeIfAbsent(kind, key -> new ArrayList<>()).add(new Change(start, end, replacement));
        }

        private String source(Tree tree) {
            return text.substring(start(tree), end(tree));
        }

        private <T> T pick(List<T> choices) {
            return choices.get(random.nextInt(choices.size()));
        }

        private static long newlines(String text) {
            return text.chars().filter(character -> character == '\n').count();
        }
    }
}
