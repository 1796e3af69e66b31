package org.orthotour.job.layout;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The remarks on many instances. They come out the same however those are ordered and divided. */
public final class Remarks {
  /** The least text of each topic, which is empty once an instance has refuted it. */
  @JsonProperty private final Map<Remark.Topic, String> texts = new EnumMap<>(Remark.Topic.class);

  public void add(List<Remark> remarks) {
    for (Remark remark : remarks) {
      add(remark.topic(), remark.text());
    }
  }

  public void merge(Remarks other) {
    other.texts.forEach(this::add);
  }

  public List<String> warnings() {
    return texts.values().stream().filter(text -> !text.isEmpty()).toList();
  }

  private void add(Remark.Topic topic, String text) {
    texts.merge(topic, text, (one, other) -> one.compareTo(other) <= 0 ? one : other);
  }
}
