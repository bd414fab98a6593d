package org.solarstats.engine.station.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.ProxyInputStream;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.scratch.ScratchFile;

/**
 * A zip archive, read by its directory: a stream of its members would end without complaint where
 * the archive is cut between two. Nothing is unpacked to disk.
 */
final class ZipArchive {
  record Member(String name, long packedSize, Sources.Bytes bytes) {}

  private final ZipFile zip;
  private final List<Member> members = new ArrayList<>();

  private ZipArchive(String name, SeekableByteChannel copy) throws IOException {
    try {
      long size = copy.size();
      zip = ZipFile.builder().setSeekableByteChannel(copy).get();
      double unpacked = 0;
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        unpacked += entry.getSize();
        if (entry.getGeneralPurposeBit().usesEncryption() || entry.getMethod() > 12) {
          throw new InputException(
              name
                  + " is protected by a password or uses an unusual compression method. Unpack it first.");
        } else if (!entry.isDirectory()) {
          members.add(new Member(entry.getName(), entry.getCompressedSize(), () -> open(entry)));
        }
      }
      if (InputLimits.unpacksTooFar(size, (long) unpacked)) {
        throw new InputException(InputLimits.unpackingRefused(name));
      }
    } catch (IOException | IllegalArgumentException e) {
      copy.close();
      throw new IOException("the zip archive is incomplete or damaged", e);
    } catch (InputException e) {
      copy.close();
      throw e;
    }
    members.sort(Comparator.comparing(Member::name));
  }

  /** An archive of any size, through a temporary copy. */
  static ZipArchive copied(String name, Sources.Bytes bytes) throws IOException {
    FileChannel copy = ScratchFile.open();
    try (InputStream in = bytes.open()) {
      in.transferTo(Channels.newOutputStream(copy));
    } catch (IOException | RuntimeException e) {
      copy.close();
      throw e;
    }
    return new ZipArchive(name, copy);
  }

  /** An archive that need not be closed. */
  static ZipArchive inMemory(String name, byte[] file) throws IOException {
    return new ZipArchive(name, new SeekableInMemoryByteChannel(file));
  }

  List<Member> members() {
    return members;
  }

  boolean has(String member) {
    return find(member).isPresent();
  }

  InputStream open(String member) throws IOException {
    return find(member)
        .orElseThrow(() -> new IOException("a part of it is missing"))
        .bytes()
        .open();
  }

  /** The names of a document's parts are not case-sensitive. */
  private Optional<Member> find(String name) {
    return members.stream().filter(member -> member.name().equalsIgnoreCase(name)).findFirst();
  }

  void close() {
    IOUtils.closeQuietly(zip);
  }

  /** The library checks neither the size nor the checksum that the directory states. */
  private InputStream open(ZipArchiveEntry entry) throws IOException {
    CRC32 checksum = new CRC32();
    return new ProxyInputStream(new CheckedInputStream(zip.getInputStream(entry), checksum)) {
      private long left = entry.getSize();

      @Override
      protected void afterRead(int count) throws IOException {
        left -= Math.max(0, count);
        if (left < 0 || (count < 0 && checksum.getValue() != entry.getCrc())) {
          throw new IOException("its size or checksum is wrong");
        }
      }

      @Override
      public int available() {
        return (int) Math.min(left, Integer.MAX_VALUE);
      }
    };
  }
}
