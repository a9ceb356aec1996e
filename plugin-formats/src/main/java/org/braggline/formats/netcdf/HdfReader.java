package org.braggline.formats.netcdf;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Node;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.braggline.api.io.InputBytes;

/** Reads NetCDF-4, which is HDF5, with jhdf. */
final class HdfReader {
  private HdfReader() {}

  static <T> T with(Path file, Function<Dataset, T> work) throws IOException {
    try (HdfFile hdf =
        InputBytes.isPacked(file)
            ? HdfFile.fromBytes(InputBytes.read(file, Dataset.MOST_UNPACKED_MEGABYTES))
            : new HdfFile(file)) {
      List<Dataset.Variable> variables = new ArrayList<>();
      for (Node node : new TreeMap<>(hdf.getChildren()).values()) {
        // A dimension without a variable is stored as a dataset too, under a name that says so.
        if (node instanceof io.jhdf.api.Dataset data
            && data.getJavaType().isPrimitive()
            && !String.valueOf(attributes(data).get("NAME"))
                .startsWith("This is a netCDF dimension")) {
          variables.add(variable(data));
        }
      }
      return work.apply(new Dataset(attributes(hdf), variables));
    }
  }

  private static Dataset.Variable variable(io.jhdf.api.Dataset data) {
    List<Integer> shape = Arrays.stream(data.getDimensions()).boxed().toList();
    // A variable points to its dimensions by their addresses in the file. One that is a dimension
    // points to none.
    Attribute references = data.getAttribute("DIMENSION_LIST");
    List<String> dimensions =
        IntStream.range(0, shape.size())
            .mapToObj(
                d ->
                    Long.toString(
                        references == null
                            ? data.getAddress()
                            : Array.getLong(Array.get(references.getData(), d), 0)))
            .toList();
    return new Dataset.Variable(
        data.getName(),
        dimensions,
        shape,
        attributes(data),
        () -> {
          Object flat = data.getDataFlat();
          return n -> Array.getDouble(flat, n);
        });
  }

  private static Map<String, Object> attributes(Node node) {
    Map<String, Object> attributes = new HashMap<>();
    for (Attribute attribute : node.getAttributes().values()) {
      if (!attribute.isEmpty() && !attribute.getName().endsWith("_LIST")) {
        Object value = attribute.getData();
        attributes.put(
            attribute.getName(),
            value.getClass().isArray() && Array.getLength(value) > 0 ? Array.get(value, 0) : value);
      }
    }
    return attributes;
  }
}
