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
import com.sun.source.tree.IfTree;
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
import java.util.LinkedHashMap;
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
 * variables, rows indexed by {@code i}, the four operations, min, max, abs, sqrt, and a choice on one comparison. An {@code if} is entered
 * by all lanes when any needs it, so its block must change nothing in the others.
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
            "EQ",
            Tree.Kind.NOT_EQUAL_TO,
            "NE");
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

    private final StringBuilder body = new StringBuilder();
    private final Map<String, String> constants = new LinkedHashMap<>();
    private int temporaries;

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
        constants.clear();
        body.setLength(0);
        temporaries = 0;
        varying.add("i");
        String parameters = pass.getParameters().stream().map(Object::toString).collect(Collectors.joining(", "));
        text.append("\n    @Override\n    void " + pass.getName() + "(" + parameters + ") {\n");
        for (StatementTree statement : pass.getBody().getStatements()) {
            if (statement instanceof ForLoopTree loop) {
                block(loop.getStatement());
                constants.forEach((value, name) ->
                        text.append("        FloatVector " + name + " = broadcast(V, " + value + ");\n"));
                text.append("        for (int i = 0, end = lanes; i < end; i += STRIDE) {\n" + body + "        }\n");
            } else {
                text.append("        " + statement + ";\n");
            }
        }
        text.append("    }\n");
    }

    private void block(StatementTree block) {
        for (StatementTree each : ((BlockTree) block).getStatements()) {
            if (each instanceof IfTree rare) {
                String test = mask((BinaryTree) ((ParenthesizedTree) rare.getCondition()).getExpression());
                body.append("            if (" + test + ".anyTrue()) {\n");
                block(rare.getThenStatement());
                body.append("            }\n");
            } else {
                String line = statement(each);
                body.append("            " + line + ";\n");
            }
        }
    }

    private String mask(BinaryTree test) {
        return vector(test.getLeftOperand()) + ".compare(VectorOperators." + OPERATIONS.get(test.getKind()) + ", "
                + vector(test.getRightOperand()) + ")";
    }

    /** A variable that holds this value, declared ahead of the statement that needs it twice. */
    private String named(Tree tree) {
        String value = vector(tree);
        if (value.matches("\\w+")) {
            return value;
        }
        body.append("            FloatVector t" + temporaries + " = " + value + ";\n");
        return "t" + temporaries++;
    }

    /** A variable that holds in every lane what is the same for all, declared ahead of the loop. */
    private String constant(Tree tree) {
        return constants.computeIfAbsent(single(tree), value -> "c" + constants.size());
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

    private String operation(String name, Tree left, Tree right) {
        return vector(left) + "." + name + "(" + vector(right) + ")";
    }

    private String vector(Tree tree) {
        if (!varies(tree)) {
            return constant(tree);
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
            if (arguments.size() == 1) {
                return vector(arguments.get(0)) + "." + name + "()";
            }
            String a = named(arguments.get(0));
            String b = named(arguments.get(1));
            return Text.format(
                    "%s.blend(%s, %2$s.compare(VectorOperators.%s, %1$s))",
                    b, a, Map.of("max", "GT", "min", "LT").get(name));
        } else if (tree instanceof ConditionalExpressionTree choice
                && choice.getCondition() instanceof BinaryTree test) {
            return Text.format(
                    "%s.blend(%s, %s)",
                    vector(choice.getFalseExpression()), vector(choice.getTrueExpression()), mask(test));
        }
        assertThat(tree.getKind()).as("%s has no vector form", tree).isEqualTo(Tree.Kind.IDENTIFIER);
        return tree.toString();
    }

    /** A broadcast would take a whole number for a long. */
    private static String single(Tree tree) {
        return (tree instanceof ParenthesizedTree group ? group.getExpression() : tree)
                + (tree.getKind() == Tree.Kind.INT_LITERAL ? "f" : "");
    }
}
