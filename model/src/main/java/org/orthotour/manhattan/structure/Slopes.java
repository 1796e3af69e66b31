package org.orthotour.manhattan.structure;

import org.jspecify.annotations.Nullable;

/**
 * An immutable sequence of straight pieces, each with a width and a slope of -1, 0 or 1: an AVL
 * tree with the pieces at its leaves. A node knows only its total width and rise, so a subtree
 * means the same wherever it is shared.
 */
final class Slopes {
  static final Slopes EMPTY = new Slopes(0, 0);

  final long width;
  final long rise;
  private final int height;
  private final @Nullable Slopes left;
  private final @Nullable Slopes right;

  private Slopes(long width, long rise) {
    this.width = width;
    this.rise = rise;
    height = 0;
    left = null;
    right = null;
  }

  private Slopes(Slopes left, Slopes right) {
    width = left.width + right.width;
    rise = left.rise + right.rise;
    height = 1 + Math.max(left.height, right.height);
    this.left = left;
    this.right = right;
  }

  static Slopes straight(long width, long slope) {
    return width == 0 ? EMPTY : new Slopes(width, slope * width);
  }

  boolean isStraight() {
    return height == 0;
  }

  /** The slope of a straight sequence. */
  int slope() {
    return Long.signum(rise);
  }

  /** The first half; a straight sequence has none. */
  Slopes left() {
    return left == null ? EMPTY : left;
  }

  Slopes right() {
    return right == null ? EMPTY : right;
  }

  int height() {
    return height;
  }

  /** This sequence and then another, in time proportional to the difference of their heights. */
  Slopes then(Slopes next) {
    if (width == 0 || next.width == 0) {
      return width == 0 ? next : this;
    }
    return isStraight() && next.isStraight() && slope() == next.slope()
        ? straight(width + next.width, slope())
        : link(this, next);
  }

  /** The part before an offset. */
  Slopes before(long offset) {
    if (offset >= width) {
      return this;
    }
    if (isStraight()) {
      return straight(offset, slope());
    }
    long split = left().width;
    return offset <= split ? left().before(offset) : link(left(), right().before(offset - split));
  }

  /** The part after an offset. */
  Slopes after(long offset) {
    if (offset <= 0) {
      return this;
    }
    if (isStraight()) {
      return straight(width - offset, slope());
    }
    long split = left().width;
    return offset >= split ? right().after(offset - split) : link(left().after(offset), right());
  }

  private static Slopes link(Slopes first, Slopes second) {
    if (first.height > second.height + 1) {
      return balanced(first.left(), link(first.right(), second));
    }
    if (second.height > first.height + 1) {
      return balanced(link(first, second.left()), second.right());
    }
    return new Slopes(first, second);
  }

  /** A node over two trees whose heights differ by at most 2. */
  private static Slopes balanced(Slopes first, Slopes second) {
    if (first.height > second.height + 1) {
      Slopes inner = first.right();
      return inner.height <= first.left().height
          ? new Slopes(first.left(), new Slopes(inner, second))
          : new Slopes(new Slopes(first.left(), inner.left()), new Slopes(inner.right(), second));
    }
    if (second.height > first.height + 1) {
      Slopes inner = second.left();
      return inner.height <= second.right().height
          ? new Slopes(new Slopes(first, inner), second.right())
          : new Slopes(new Slopes(first, inner.left()), new Slopes(inner.right(), second.right()));
    }
    return new Slopes(first, second);
  }
}
