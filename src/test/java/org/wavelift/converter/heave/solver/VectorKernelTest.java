package org.wavelift.converter.heave.solver;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import org.junit.jupiter.api.Test;
import org.wavelift.Generated;
import org.wavelift.core.Text;

/**
 * Writes the vector kernel from the plain one, operation for operation. Within a loop over the lanes it takes float
 * variables, rows indexed by {@code i}, the four operations, min, max, abs, sqrt, and a choice on one comparison.
 */
class VectorKernelTest {
    private static final Path FOLDER = Path.of("src/main/java/org/wavelift/converter/heave/solver");
    private static final Map<Tree.Kind, String> OPERATIONS = Map.of(
            Tree.Kind.PLUS,
            "add",
            Tree.Kind.MINUS,
            "sub",
            Tree.Kind.MULTIPLY,
            "mul",
            Tree.Kind.DIVIDE,
            "div",
            Tree.Kind.GREATER_THAN,
            "GT",
            Tree.Kind.LESS_THAN,
            "LT",
            Tree.Kind.EQUAL_TO,
            "EQ");
    private static final String HEAD = """
            package org.wavelift.converter.heave.solver;

            import static jdk.incubator.vector.FloatVector.broadcast;
            import static jdk.incubator.vector.FloatVector.fromArray;

            import jdk.incubator.vector.FloatVector;
            import jdk.incubator.vector.VectorOperators;
            import jdk.incubator.vector.VectorSpecies;

            /**
             * {@link ScalarKernel} in SIMD lanes, written from it by scripts/validate: edit that one. It is loaded only
             * where the incubating module is present. Lanes beyond those in use are stepped too, and never read.
             */
            final class VectorKernel extends Kernel {
                private static final VectorSpecies<Float> V = FloatVector.SPECIES_PREFERRED;
                private static final int STRIDE = V.length();

                private VectorKernel(FloatModel model, float[] state, int lanes, double step) {
                    super(model, state, lanes, step);
                }

                /** Returns the supertype, so that verifying a caller does not load this class. */
                static Kernel of(FloatModel model, float[] state, int lanes, double step) {
                    return new VectorKernel(model, state, lanes, step);
                }
            """;

    private final StringBuilder text = new StringBuilder(HEAD);

    /** The names in the present pass whose values differ from lane to lane. */
    private final Set<String> varying = new HashSet<>();

    @Test
    void theVectorKernelIsThePlainOneTranslated() throws IOException {
        JavaCompiler compiler = javax.tools.ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask) compiler.getTask(
                    null, files, null, null, null, files.getJavaFileObjects(FOLDER.resolve("ScalarKernel.java")));
            for (Tree member :
                    ((ClassTree) task.parse().iterator().next().getTypeDecls().get(0)).getMembers()) {
                if (member instanceof MethodTree pass
                        && !pass.getModifiers().getAnnotations().isEmpty()) {
                    translate(pass);
                }
            }
        }
        Generated.hold(FOLDER.resolve("VectorKernel.java"), text + "}\n");
    }

    private void translate(MethodTree pass) {
        varying.clear();
        varying.add("i");
        String parameters = pass.getParameters().stream().map(Object::toString).collect(Collectors.joining(", "));
        text.append("\n    @Override\n    void " + pass.getName() + "(" + parameters + ") {\n");
        for (StatementTree statement : pass.getBody().getStatements()) {
            if (statement instanceof ForLoopTree loop) {
                text.append("        for (int i = 0; i < lanes; i += STRIDE) {\n");
                ((BlockTree) loop.getStatement())
                        .getStatements()
                        .forEach(each -> text.append("            " + statement(each) + ";\n"));
                text.append("        }\n");
            } else {
                text.append("        " + statement + ";\n");
            }
        }
        text.append("    }\n");
    }

    private String statement(StatementTree statement) {
        if (statement instanceof VariableTree variable) {
            String value = vector(variable.getInitializer());
            varying.add(variable.getName().toString());
            return "FloatVector " + variable.getName() + " = " + value;
        }
        Tree expression = ((ExpressionStatementTree) statement).getExpression();
        if (expression instanceof CompoundAssignmentTree sum && sum.getKind() == Tree.Kind.PLUS_ASSIGNMENT) {
            return operation("add", sum.getVariable(), sum.getExpression()) + ".intoArray(" + place(sum.getVariable())
                    + ")";
        }
        AssignmentTree store = (AssignmentTree) expression;
        return vector(store.getExpression()) + ".intoArray(" + place(store.getVariable()) + ")";
    }

    private static String place(Tree row) {
        return ((ArrayAccessTree) row).getExpression() + ", " + ((ArrayAccessTree) row).getIndex();
    }

    private boolean varies(Tree tree) {
        return Pattern.compile("(?<![.\\w])\\w+")
                .matcher(tree.toString())
                .results()
                .anyMatch(word -> varying.contains(word.group()));
    }

    private String operand(Tree tree) {
        return varies(tree)
                ? vector(tree)
                : (tree instanceof ParenthesizedTree group ? group.getExpression() : tree).toString();
    }

    private String operation(String name, Tree left, Tree right) {
        return vector(left) + "." + name + "(" + operand(right) + ")";
    }

    private String vector(Tree tree) {
        if (!varies(tree)) {
            return "broadcast(V, " + single(tree) + ")";
        } else if (tree instanceof ParenthesizedTree group) {
            return vector(group.getExpression());
        } else if (tree instanceof ArrayAccessTree) {
            return "fromArray(V, " + place(tree) + ")";
        } else if (tree instanceof UnaryTree negated && tree.getKind() == Tree.Kind.UNARY_MINUS) {
            return vector(negated.getExpression()) + ".neg()";
        } else if (tree instanceof BinaryTree pair) {
            return operation(OPERATIONS.get(tree.getKind()), pair.getLeftOperand(), pair.getRightOperand());
        } else if (tree instanceof MethodInvocationTree call) {
            String name = call.getMethodSelect().toString().replace("Math.", "");
            List<? extends Tree> arguments = call.getArguments();
            return arguments.size() == 1
                    ? vector(arguments.get(0)) + "." + name + "()"
                    : operation(name, arguments.get(0), arguments.get(1));
        } else if (tree instanceof ConditionalExpressionTree choice
                && choice.getCondition() instanceof BinaryTree test) {
            return Text.format(
                    "%s.blend(%s, %s.compare(VectorOperators.%s, %s))",
                    vector(choice.getFalseExpression()),
                    single(choice.getTrueExpression()),
                    vector(test.getLeftOperand()),
                    OPERATIONS.get(test.getKind()),
                    single(test.getRightOperand()));
        }
        assertThat(tree.getKind()).as("%s has no vector form", tree).isEqualTo(Tree.Kind.IDENTIFIER);
        return tree.toString();
    }

    /** Blends and comparisons would take a whole number for a long. */
    private String single(Tree tree) {
        return operand(tree) + (tree.getKind() == Tree.Kind.INT_LITERAL ? "f" : "");
    }
}
