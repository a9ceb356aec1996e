package org.braggline.formats.netcdf;

import java.nio.ByteBuffer;
import java.util.List;

/** The classic format's types, in the order of their codes from 1, with their usual fill values. */
enum ValueType {
  BYTE(1, -127),
  CHAR(1, 0),
  SHORT(2, -32767),
  INT(4, -2147483647),
  FLOAT(4, 9.969209968386869e36),
  DOUBLE(8, 9.969209968386869e36);

  final int bytes;
  final double fill;

  ValueType(int bytes, double fill) {
    this.bytes = bytes;
    this.fill = fill;
  }

  int code() {
    return List.of(values()).indexOf(this) + 1;
  }

  /** What is not finite, or too large for the type, becomes the fill value. */
  void put(ByteBuffer out, double value) {
    double kept =
        Math.abs(value) < Math.abs(fill) - 1 || this == CHAR || value == fill ? value : fill;
    switch (this) {
      case BYTE, CHAR -> out.put((byte) Math.round(kept));
      case SHORT -> out.putShort((short) Math.round(kept));
      case INT -> out.putInt((int) Math.round(kept));
      case FLOAT -> out.putFloat((float) kept);
      case DOUBLE -> out.putDouble(kept);
    }
  }

  double get(ByteBuffer in, int at) {
    return switch (this) {
      case BYTE, CHAR -> in.get(at);
      case SHORT -> in.getShort(at);
      case INT -> in.getInt(at);
      case FLOAT -> in.getFloat(at);
      case DOUBLE -> in.getDouble(at);
    };
  }
}
