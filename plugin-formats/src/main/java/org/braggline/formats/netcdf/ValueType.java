package org.braggline.formats.netcdf;

import java.nio.ByteBuffer;
import java.util.List;

/** NetCDF's types of number, in the order of their codes from 1, with their usual fill values. */
public enum ValueType {
  BYTE(1, -127),
  CHAR(1, 0),
  SHORT(2, -32767),
  INT(4, -2147483647),
  FLOAT(4, 9.969209968386869e36),
  DOUBLE(8, 9.969209968386869e36),
  UBYTE(1, 255),
  USHORT(2, 65_535),
  UINT(4, 4_294_967_295.0),
  INT64(8, -0x1p63),
  UINT64(8, 0x1p64);

  private static final List<ValueType> ALL = List.of(values());

  final int bytes;
  final double fill;

  ValueType(int bytes, double fill) {
    this.bytes = bytes;
    this.fill = fill;
  }

  /** The bytes of one value. */
  public int size() {
    return bytes;
  }

  /** The value that stands for none. */
  public double fillValue() {
    return fill;
  }

  int code() {
    return ALL.indexOf(this) + 1;
  }

  /** What is not finite, or too large for the type, becomes the fill value. */
  void put(ByteBuffer out, int at, double value) {
    double kept =
        Math.abs(value) < Math.abs(fill) - 1 || this == CHAR || value == fill ? value : fill;
    switch (this) {
      case BYTE, CHAR, UBYTE -> out.put(at, (byte) Math.floor(kept + 0.5));
      case SHORT, USHORT -> out.putShort(at, (short) Math.floor(kept + 0.5));
      case INT, UINT -> out.putInt(at, (int) Math.round(kept));
      case INT64, UINT64 -> out.putLong(at, Math.round(kept));
      case FLOAT -> out.putFloat(at, (float) kept);
      case DOUBLE -> out.putDouble(at, kept);
    }
  }

  public double get(ByteBuffer in, int at) {
    return switch (this) {
      case BYTE, CHAR -> in.get(at);
      case SHORT -> in.getShort(at);
      case INT -> in.getInt(at);
      case FLOAT -> in.getFloat(at);
      case DOUBLE -> in.getDouble(at);
      case UBYTE -> unsigned(in.get(at));
      case USHORT -> unsigned(in.getShort(at));
      case UINT -> unsigned(in.getInt(at));
      case INT64 -> (double) in.getLong(at);
      case UINT64 -> unsigned((double) in.getLong(at));
    };
  }

  boolean isFloating() {
    return this == FLOAT || this == DOUBLE;
  }

  /** What the bits of a signed integer of this size stand for without a sign. */
  double unsigned(double signed) {
    return signed < 0 ? signed + Math.scalb(1.0, Byte.SIZE * bytes) : signed;
  }
}
