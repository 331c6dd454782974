package io.github.fillwise.matrices.binary;

import io.github.fillwise.matrices.binary.Variable.Kind;
import io.github.fillwise.matrices.support.UserText;
import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * MAT files of version 7.3, which are HDF5. A dense matrix is a dataset with its dimensions reversed, a struct is a
 * group, and a sparse matrix is a group with the datasets jc, ir and data. Attributes give the classes.
 */
final class Mat73Variables implements Closeable {
    private final BudgetedChannel channel;
    private final BinaryInput input;
    private final List<Variable> variables = new ArrayList<>();

    Mat73Variables(BinaryInput input) throws IOException {
        this.input = input;
        channel = new BudgetedChannel(input.file());
    }

    /** The variables can be loaded until this is closed. */
    List<Variable> list() throws IOException {
        HdfFile file = new HdfFile(channel, input.file().toUri());
        addChildren("", file, new HdfNumbers(input, file.getUserBlockSize()), 0);
        return variables;
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private void addChildren(String prefix, Group group, HdfNumbers reader, int depth) throws IOException {
        for (Node node : group.getChildren().values()) {
            // MATLAB keeps the contents of cells and objects under #refs# and #subsystem#.
            if (!node.getName().startsWith("#")) {
                Variable variable = describe(prefix + node.getName(), node, reader, depth);
                variables.add(variable);
                Variable.requireFew(variables.size());
                if (variable.kind() == Kind.STRUCT) {
                    addChildren(variable.name() + ".", (Group) node, reader, depth + 1);
                }
            }
        }
    }

    private static Variable describe(String name, Node node, HdfNumbers reader, int depth) throws IOException {
        if (node.isLink()) {
            // A link could lead to another file.
            return Variable.other(name, Kind.CLOSED, "a link");
        }
        Attribute label = node.getAttribute("MATLAB_class");
        String type = label == null ? "" : String.valueOf(label.getData());
        if (type.matches("double|single|logical|u?int(8|16|32|64)")) {
            return node instanceof Dataset dataset
                    ? dense(name, type, dataset, reader)
                    : sparse(name, type, (Group) node, reader);
        }
        return switch (type) {
            case "char", "string" -> Variable.text(name);
            case "cell" -> Variable.other(name, Kind.CLOSED, "a cell array");
            case "struct" ->
                node.isGroup() && depth < Variable.MAX_DEPTH
                        ? Variable.struct(name)
                        : Variable.other(name, Kind.CLOSED, "an array of structs");
            case "" -> Variable.other(name, Kind.CLOSED, "data without a class");
            default -> Variable.other(name, Kind.CLOSED, "an object of class " + UserText.quote(type));
        };
    }

    private static Variable dense(String name, String type, Dataset dataset, HdfNumbers reader) throws IOException {
        int[] reversed = dataset.getDimensions();
        if (dataset.getAttribute("MATLAB_empty") != null) {
            // The dataset of an empty array holds its dimensions.
            Numbers sizes = reader.read(dataset);
            if (sizes.size() != 2) {
                return Variable.other(name, Kind.PLAIN, "an empty array");
            }
            long rows = sizes.whole(0, 0, Long.MAX_VALUE, "a dimension");
            long columns = sizes.whole(1, 0, rows == 0 ? Long.MAX_VALUE : 0, "a dimension of an empty array");
            return Variable.numeric(
                    name, Kind.DENSE, rows, columns, type, () -> Assembly.ofDense(rows, columns, Values.NONE));
        }
        if (reversed.length > 2) {
            return Variable.tensor(name, reversed.length);
        }
        int rows = reversed.length > 0 ? reversed[reversed.length - 1] : 1;
        int columns = reversed.length > 1 ? reversed[0] : 1;
        return Variable.numeric(
                name,
                Kind.DENSE,
                rows,
                columns,
                typeOfValues(type, dataset),
                () -> Assembly.ofDense(rows, columns, reader.readValues(dataset)));
    }

    private static Variable sparse(String name, String type, Group group, HdfNumbers reader) throws IOException {
        Attribute height = group.getAttribute("MATLAB_sparse");
        if (height == null
                || !(height.getData() instanceof Number number)
                || number.longValue() < 0
                || !(group.getChild("jc") instanceof Dataset starts)
                || starts.getSize() < 1) {
            throw Bytes.damaged("a sparse matrix lacks its size or its pointers");
        }
        long rows = number.longValue();
        long columns = starts.getSize() - 1;
        // A matrix without entries has neither of these.
        Node indices = group.getChild("ir");
        Node data = group.getChild("data");
        return Variable.numeric(
                name,
                Kind.SPARSE,
                rows,
                columns,
                typeOfValues(type, data),
                () -> Assembly.ofColumns(
                        rows,
                        columns,
                        reader.read(starts),
                        indices instanceof Dataset stored ? reader.read(stored) : Numbers.NONE,
                        data instanceof Dataset stored ? reader.readValues(stored) : Values.NONE));
    }

    private static String typeOfValues(String type, Node data) {
        return data instanceof Dataset dataset && dataset.isCompound() ? "complex " + type : type;
    }
}
