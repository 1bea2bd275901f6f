package org.stirlab.cfd.internal.foam;

import static java.util.Objects.requireNonNull;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** The named lists of numbers that are taken from a case, and cached. */
public final class Readings {
  private final Map<String, double[]> lists = new TreeMap<>();

  public Readings put(String name, double... numbers) {
    lists.put(name, numbers);
    return this;
  }

  public double[] get(String name) {
    return requireNonNull(lists.get(name), name);
  }

  void write(DataOutput output) throws IOException {
    output.writeInt(lists.size());
    for (Map.Entry<String, double[]> list : lists.entrySet()) {
      output.writeUTF(list.getKey());
      output.writeInt(list.getValue().length);
      for (double number : list.getValue()) {
        output.writeDouble(number);
      }
    }
  }

  static Readings read(DataInput input) throws IOException {
    Readings readings = new Readings();
    for (int lists = input.readInt(); lists > 0; lists--) {
      String name = input.readUTF();
      // Grown as it is read, since the length in a damaged file may be anything.
      DoubleStream.Builder numbers = DoubleStream.builder();
      for (int left = input.readInt(); left > 0; left--) {
        numbers.add(input.readDouble());
      }
      readings.put(name, numbers.build().toArray());
    }
    return readings;
  }
}
