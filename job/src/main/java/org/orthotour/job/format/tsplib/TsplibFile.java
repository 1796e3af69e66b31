package org.orthotour.job.format.tsplib;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.format.text.Encodings;
import org.orthotour.job.format.text.Passage;
import org.orthotour.job.format.text.TextStream;
import org.orthotour.job.table.BadInput;
import org.orthotour.job.table.Values;
import org.orthotour.problem.ErrorCode;

/**
 * The contents of a file in the format of Reinelt's TSPLIB, or in its extension by sets of nodes.
 * Nodes and sets are in the order of their numbers.
 */
public final class TsplibFile {
  /** What a node takes in memory besides its text, which counts against the limit too. */
  private static final int NODE_BYTES = 64;

  private static final String NODES = "NODE_COORD_SECTION";
  private static final Pattern SETS = Pattern.compile("(GTSP_)?SET_SECTION");
  private static final Pattern KEYWORD =
      Pattern.compile("([A-Za-z_]{3,40}+)\\s*+:?\\s*+(.*)", Pattern.DOTALL);
  private static final Pattern SPACES = Pattern.compile("[\\s\\u00a0]+");
  private static final Pattern WHOLE = Pattern.compile("-?\\d{1,9}");

  private final Map<String, String> header = new HashMap<>();
  private final Set<String> sections = new LinkedHashSet<>();
  private final NavigableMap<Integer, List<String>> nodes = new TreeMap<>();
  private final NavigableMap<Integer, List<Integer>> sets = new TreeMap<>();
  private String section = "";
  private @Nullable List<Integer> openSet;
  private long room;
  private long lines;
  private @Nullable BadInput flaw;

  /** Reads up to the end, to the first flaw, or until about so many bytes are held. */
  public TsplibFile(TextStream text, long maxBytes) throws IOException {
    room = maxBytes;
    Passage line = new Passage();
    text.skipByteOrderMark();
    while (flaw == null && text.readLine(line, room)) {
      lines++;
      room -= line.length() + 1;
      if (room >= 0 && !line.isCut() && !line.isBlank()) {
        add(
            (line.isUtf8()
                    ? line.toString()
                    : new String(line.bytes(), 0, line.length(), Encodings.WESTERN))
                .replace('\u00a0', ' ')
                .strip());
      }
      flaw = room < 0 || line.isCut() ? BadInput.oversized(maxBytes) : flaw;
    }
    lines = 0;
    if (flaw == null) {
      checkWhole();
    }
  }

  /** The value of a keyword, or empty text. */
  public String get(String keyword) {
    return header.getOrDefault(keyword, "");
  }

  boolean hasNodes() {
    return sections.contains(NODES);
  }

  /** Those that say more about the problem than where its nodes and sets are. */
  List<String> unusedSections() {
    return sections.stream()
        .filter(
            name ->
                !name.equals(NODES)
                    && !SETS.matcher(name).matches()
                    && !name.equals("DISPLAY_DATA_SECTION"))
        .toList();
  }

  public @Nullable BadInput flaw() {
    return flaw;
  }

  /** Each node as a point, or else each set as a list of points; none after a flaw. */
  public List<?> regions() {
    if (flaw != null) {
      return List.of();
    }
    return sets.isEmpty()
        ? List.copyOf(nodes.values())
        : sets.values().stream().map(set -> set.stream().map(nodes::get).toList()).toList();
  }

  private void add(String line) {
    Matcher keyword = KEYWORD.matcher(line);
    if (line.startsWith("#")) {
      return;
    }
    if (keyword.matches()) {
      addKeyword(keyword.group(1).toUpperCase(Locale.ROOT), keyword.group(2));
    } else if (section.equals(NODES)) {
      addNode(SPACES.split(line, 5));
    } else if (SETS.matcher(section).matches()) {
      SPACES
          .splitAsStream(line)
          .takeWhile(word -> flaw == null && room >= 0)
          .forEach(this::addToSet);
    } else if (!section.endsWith("_SECTION")) {
      fail("has " + Values.quote(line) + " outside any section");
    }
  }

  private void addKeyword(String name, String value) {
    boolean isSection = name.endsWith("_SECTION");
    boolean repeated =
        isSection
            ? !sections.add(name)
            : header.put(name, value) != null && !name.matches("COMMENT|EOF");
    if (repeated) {
      fail("has " + name + " a second time. Give each instance a file of its own");
    } else if (isSection && !value.isEmpty()) {
      fail("has " + Values.quote(value) + " on the line of " + name);
    }
    room -= NODE_BYTES;
    section = name;
  }

  private void addNode(String[] words) {
    boolean solid =
        get("EDGE_WEIGHT_TYPE").endsWith("3D") || get("NODE_COORD_TYPE").startsWith("THREED");
    int dimension =
        !nodes.isEmpty()
            ? requireNonNull(nodes.get(nodes.firstKey())).size()
            : solid ? 3 : get("EDGE_WEIGHT_TYPE").isEmpty() && words.length == 4 ? 3 : 2;
    room -= NODE_BYTES;
    if (words.length == 1 && words[0].equals("-1")) {
      section = "";
    } else if (words.length != dimension + 1 || !WHOLE.matcher(words[0]).matches()) {
      fail("has no node's number with " + dimension + " coordinates");
    } else if (nodes.put(
            Integer.valueOf(words[0]), List.of(Arrays.copyOfRange(words, 1, words.length)))
        != null) {
      fail("has node " + words[0] + " a second time");
    }
  }

  /** A set is its number, its nodes, and -1. */
  private void addToSet(String word) {
    room -= NODE_BYTES;
    if (!WHOLE.matcher(word).matches()) {
      fail("has " + Values.quote(word) + " in a set, in place of a number");
    } else if (word.equals("-1")) {
      openSet = null;
    } else if (openSet != null) {
      openSet.add(Integer.valueOf(word));
    } else {
      openSet = new ArrayList<>();
      if (sets.put(Integer.valueOf(word), openSet) != null) {
        fail("has set " + word + " a second time");
      }
    }
  }

  private void checkWhole() {
    requireCount("DIMENSION", nodes.size(), "nodes");
    requireCount("GTSP_SETS", sets.size(), "sets");
    Set<Integer> members = sets.values().stream().flatMap(List::stream).collect(Collectors.toSet());
    boolean needsSets = !sets.isEmpty() || get("TYPE").toUpperCase(Locale.ROOT).matches("A?GTSP.*");
    if (openSet != null) {
      fail("ends within a set, before its -1");
    } else if (needsSets && !members.equals(nodes.keySet())) {
      fail("has a node in no set, or a set with a node that it lacks");
    }
  }

  private void requireCount(String keyword, int count, String what) {
    String declared = get(keyword);
    if (!declared.isEmpty()
        && !(WHOLE.matcher(declared).matches() && Integer.parseInt(declared) == count)) {
      fail(
          "has %s %s, but its %s is %s. Check that it was not cut short"
              .formatted(count, what, keyword, Values.quote(declared)));
    }
  }

  private void fail(String problem) {
    if (flaw == null) {
      flaw =
          new BadInput(
              ErrorCode.UNREADABLE_GEOMETRY,
              (lines > 0 ? "Line " + lines + " of the" : "The") + " TSPLIB file " + problem + ".");
    }
  }
}
