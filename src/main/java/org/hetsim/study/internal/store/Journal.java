package org.hetsim.study.internal.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32;

/**
 * The finished units of a study, in one file that only grows. A record is its length, its CRC-32
 * and a {@link UnitResult}. Whatever follows the last sound record is a torn write, and is dropped.
 */
public final class Journal implements Closeable {
  private static final int FRAME_BYTES = 8;
  private static final int LEAST_RECORD_BYTES = 32;

  private final FileChannel file;

  /** By case and first replication. */
  private final NavigableMap<Long, List<Entry>> index = new TreeMap<>();

  private long end;
  private boolean torn;

  private record Entry(Unit unit, long offset, int length) {}

  /** Opens the file. A writable journal is made if it is missing, and cut back if it is torn. */
  public Journal(Path path, boolean writable) throws IOException {
    file =
        writable
            ? FileChannel.open(
                path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE)
            : FileChannel.open(path, StandardOpenOption.READ);
    long size = file.size();
    while (end + FRAME_BYTES <= size) {
      ByteBuffer frame = ByteBuffer.wrap(read(end, FRAME_BYTES));
      int length = frame.getInt();
      if (length < LEAST_RECORD_BYTES
          || length > size - end - FRAME_BYTES
          || checksum(end + FRAME_BYTES, length) != frame.getInt()) {
        break;
      }
      enter(new UnitResult(read(end + FRAME_BYTES, LEAST_RECORD_BYTES)).unit(), length);
    }
    torn = end < size;
    if (torn && writable) {
      file.truncate(end);
    }
  }

  /** Reads in pieces, since a damaged length may be huge. */
  private int checksum(long offset, int length) throws IOException {
    CRC32 crc = new CRC32();
    for (long done = 0; done < length; done += 1 << 20) {
      crc.update(read(offset + done, (int) Math.min(1 << 20, length - done)));
    }
    return (int) crc.getValue();
  }

  private byte[] read(long offset, int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(length);
    while (buffer.hasRemaining()) {
      if (file.read(buffer, offset + buffer.position()) < 0) {
        throw new IOException("the store of units shrank while it was open");
      }
    }
    return buffer.array();
  }

  private static long key(int caseIndex, int from) {
    return (long) caseIndex << 32 | from;
  }

  private void enter(Unit unit, int length) {
    index
        .computeIfAbsent(key(unit.caseIndex(), unit.from()), key -> new ArrayList<>(1))
        .add(new Entry(unit, end + FRAME_BYTES, length));
    end += FRAME_BYTES + length;
  }

  /** Returns whether a damaged end was found. */
  public boolean wasTorn() {
    return torn;
  }

  /** Stores a result. Any thread may call this. */
  public synchronized void append(UnitResult result) {
    byte[] bytes = result.bytes();
    CRC32 crc = new CRC32();
    crc.update(bytes);
    ByteBuffer record =
        ByteBuffer.allocate(FRAME_BYTES + bytes.length)
            .putInt(bytes.length)
            .putInt((int) crc.getValue())
            .put(bytes)
            .flip();
    try {
      while (record.hasRemaining()) {
        file.write(record, end + record.position());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    enter(result.unit(), bytes.length);
  }

  /** Appends a result unless one of the same unit is stored. */
  public void appendIfNew(UnitResult result) {
    Unit unit = result.unit();
    if (first(unit.caseIndex(), unit.from(), unit.to())
        .filter(entry -> entry.unit.to() == unit.to())
        .isEmpty()) {
      append(result);
    }
  }

  /** Returns the longest stored unit that starts where a range does and stays within it. */
  private Optional<Entry> first(int caseIndex, int from, int to) {
    Entry longest = null;
    for (Entry entry : index.getOrDefault(key(caseIndex, from), List.of())) {
      if (entry.unit.to() <= to && (longest == null || entry.unit.to() > longest.unit.to())) {
        longest = entry;
      }
    }
    return Optional.ofNullable(longest);
  }

  /** Returns the units, of at most a size, that a range still lacks. */
  public List<Unit> missing(Unit range, int size) {
    List<Unit> missing = new ArrayList<>();
    int caseIndex = range.caseIndex();
    int from = range.from();
    while (from < range.to()) {
      Optional<Entry> stored = first(caseIndex, from, range.to());
      int to;
      if (stored.isPresent()) {
        to = stored.get().unit.to();
      } else {
        Long next = index.higherKey(key(caseIndex, from));
        long untilStored = next == null ? Long.MAX_VALUE : next - key(caseIndex, 0);
        to = (int) Math.min(Math.min(range.to(), untilStored), (long) from + size);
        missing.add(new Unit(caseIndex, from, to));
      }
      from = to;
    }
    return missing;
  }

  /** Returns the stored result that a range starts with. Nothing of the range may be missing. */
  public UnitResult read(int caseIndex, int from, int to) throws IOException {
    Entry entry = first(caseIndex, from, to).orElseThrow();
    return new UnitResult(read(entry.offset, entry.length));
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
