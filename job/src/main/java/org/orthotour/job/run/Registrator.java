package org.orthotour.job.run;

import com.esotericsoftware.kryo.Kryo;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.serializer.KryoRegistrator;
import org.orthotour.job.commit.BacklogSlice;
import org.orthotour.job.compare.Comparison;
import org.orthotour.job.format.FileMetadata;
import org.orthotour.job.format.InputFile;
import org.orthotour.job.format.Projection;
import org.orthotour.job.format.RowGroup;
import org.orthotour.job.format.Split;
import org.orthotour.job.format.Warning;
import org.orthotour.job.format.csv.CsvFormat;
import org.orthotour.job.format.json.JsonFormat;
import org.orthotour.job.format.parquet.ParquetFormat;
import org.orthotour.job.format.tsplib.TsplibFormat;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.layout.JoinItem;
import org.orthotour.job.layout.Remark;
import org.orthotour.job.maps.MapCells;
import org.orthotour.job.results.Summary;
import org.orthotour.job.source.Chunk;
import org.orthotour.job.source.Inference;
import org.orthotour.job.table.BadInput;
import org.orthotour.job.table.Column;
import org.orthotour.problem.ErrorCode;

/**
 * Registers with Kryo each type that crosses the wire: partitions, shuffles and task results. They
 * are all serializable too, for the clusters on which Kryo does not work.
 */
public final class Registrator implements KryoRegistrator {
  static final List<Class<? extends Record>> RECORDS =
      List.of(
          InputRow.class,
          MapCells.class,
          BadInput.class,
          InputFile.class,
          Inference.Range.class,
          FileMetadata.class,
          Warning.class,
          ParquetFormat.class,
          CsvFormat.class,
          JsonFormat.class,
          Column.class,
          RowGroup.class,
          Projection.class,
          Split.class,
          Chunk.class,
          BacklogSlice.class,
          Backlog.HeavyChunk.class,
          RepeatedIds.Hashes.class,
          Summary.Repeats.class,
          EarlierLabels.Keyed.class,
          JoinItem.Top.class,
          JoinItem.Sign.class,
          JoinItem.Ends.class,
          Remark.class,
          CsvFormat.Numerals.class,
          TsplibFormat.class);

  private static final List<Class<?>> OTHERS =
      List.of(
          ErrorCode.class,
          Column.Kind.class,
          Warning.Topic.class,
          JsonFormat.Framing.class,
          Remark.Topic.class,
          long[].class,
          Object[].class);

  /** Shared by all Kryos, of which each task makes some: reflection is slow until it is warm. */
  private static final Map<Class<?>, RecordSerializer> SERIALIZERS = new ConcurrentHashMap<>();

  /** A Kryo for our own bytes. Spark's numbering of classes may differ when a run is resumed. */
  public static Kryo kryo() {
    Kryo kryo = new Kryo();
    kryo.setReferences(false);
    kryo.setRegistrationRequired(true);
    kryo.register(BigDecimal.class);
    new Registrator().registerClasses(kryo);
    return kryo;
  }

  @Override
  public void registerClasses(Kryo kryo) {
    RECORDS.forEach(type -> register(kryo, type));
    Comparison.RECORDS.forEach(type -> register(kryo, type));
    OTHERS.forEach(kryo::register);
  }

  private static void register(Kryo kryo, Class<? extends Record> type) {
    kryo.register(type, serializerOf(type));
  }

  static RecordSerializer serializerOf(Class<? extends Record> type) {
    return SERIALIZERS.computeIfAbsent(type, unused -> new RecordSerializer(type));
  }
}
