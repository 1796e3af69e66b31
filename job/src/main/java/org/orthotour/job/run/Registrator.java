package org.orthotour.job.run;

import com.esotericsoftware.kryo.Kryo;
import java.util.List;
import org.apache.spark.serializer.KryoRegistrator;
import org.orthotour.geometry.Fault;
import org.orthotour.job.compare.Comparison;
import org.orthotour.job.input.Block;
import org.orthotour.job.input.Chunk;
import org.orthotour.job.input.CsvFormat;
import org.orthotour.job.input.Entry;
import org.orthotour.job.input.Flaw;
import org.orthotour.job.input.InputFile;
import org.orthotour.job.input.JsonFormat;
import org.orthotour.job.input.ParquetFormat;
import org.orthotour.job.input.Remark;
import org.orthotour.job.input.Slice;
import org.orthotour.job.input.Source;
import org.orthotour.job.input.Survey;
import org.orthotour.job.input.Surveyor;
import org.orthotour.job.output.Summary;
import org.orthotour.job.table.Column;

/** Registers with Kryo each type that crosses the wire: partitions, shuffles and task results. */
public final class Registrator implements KryoRegistrator {
  private static final List<Class<? extends Record>> RECORDS =
      List.of(
          Entry.class,
          Flaw.class,
          InputFile.class,
          Surveyor.Range.class,
          Survey.class,
          Remark.class,
          ParquetFormat.class,
          CsvFormat.class,
          JsonFormat.class,
          Column.class,
          Block.class,
          Source.class,
          Slice.class,
          Chunk.class,
          Backlog.Lot.class,
          Backlog.Share.class,
          RepeatedIds.Hashes.class,
          Summary.Repeats.class);

  private static final List<Class<?>> OTHERS =
      List.of(
          Fault.class,
          Column.Kind.class,
          Remark.Topic.class,
          JsonFormat.Framing.class,
          long[].class,
          Object[].class);

  @Override
  public void registerClasses(Kryo kryo) {
    RECORDS.forEach(type -> kryo.register(type, new RecordSerializer(type)));
    Comparison.RECORDS.forEach(type -> kryo.register(type, new RecordSerializer(type)));
    OTHERS.forEach(kryo::register);
  }
}
