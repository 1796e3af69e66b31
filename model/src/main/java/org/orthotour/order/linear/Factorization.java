package org.orthotour.order.linear;

import java.util.Arrays;
import org.orthotour.budget.Budget;

/**
 * Sparse Gaussian elimination of a basis, with pivots by Markowitz's rule among a shortest row and
 * a shortest column. The object keeps its arrays from one basis to the next.
 */
final class Factorization {
  /** A pivot is at least this share of the largest entry in its row. */
  private static final double THRESHOLD = 0.1;

  private static final double NEGLIGIBLE = 1e-9;

  private final Budget budget;

  /** The rows that are not yet eliminated. Their entries name columns by position in the basis. */
  private int[][] rowColumns = {};

  private double[][] rowValues = {};

  /** For each column, the rows that have or had an entry in it. */
  private int[][] columnRows = {};

  private int[] columnSizes = {};
  private Buckets rows = new Buckets(0, 0);
  private Buckets columns = rows;
  private boolean[] eliminated = {};

  /** The pivot row by column, and the columns in it that the row being updated lacks so far. */
  private double[] scattered = {};

  private boolean[] lacking = {};
  private final SparseVectors upperRows = new SparseVectors();
  private final SparseVectors upperColumns = new SparseVectors();
  private int pivotRow;
  private int pivotColumn;
  private long work;

  Factorization(Budget budget) {
    this.budget = budget;
  }

  /** An estimate, as the rows being eliminated hold about as much as the factors. */
  long bytes() {
    return 4 * upperRows.bytes() + 250L * rowColumns.length;
  }

  /**
   * Inverts a basis, or as much of it as is independent.
   *
   * @param basis any number of the matrix's columns
   * @return for each row, the column that was pivoted in it; or -1, and then the inverse is that of
   *     a basis with this row's negated unit vector
   */
  int[] invert(SparseVectors matrix, int height, int[] basis, Inverse inverse) {
    load(matrix, height, basis);
    inverse.truncate(0);
    upperRows.truncate(0);
    int[] pivotRows = new int[height];
    int[] pivotColumns = new int[height];
    double[] pivots = new double[height];
    int rank = 0;
    while (choosePivot()) {
      pivotRows[rank] = pivotRow;
      pivotColumns[rank] = pivotColumn;
      pivots[rank++] = eliminate(inverse);
      budget.spend(work + 40);
      work = 0;
    }
    int[] heads = new int[height];
    Arrays.fill(heads, -1);
    upperColumns.transpose(upperRows, basis.length);
    for (int step = rank - 1; step >= 0; step--) {
      int column = pivotColumns[step];
      for (int at = upperColumns.starts[column]; at < upperColumns.starts[column + 1]; at++) {
        inverse.add(pivotRows[upperColumns.indexes[at]], upperColumns.values[at]);
      }
      inverse.endFactor(pivotRows[step], pivots[step]);
      heads[pivotRows[step]] = basis[column];
    }
    for (int row = 0; row < height; row++) {
      if (heads[row] < 0) {
        inverse.endFactor(row, -1);
      }
    }
    budget.spend(4L * upperRows.entries() + 10L * height);
    return heads;
  }

  private void load(SparseVectors matrix, int height, int[] basis) {
    int size = Math.max(height, basis.length);
    if (rowColumns.length < size) {
      rowColumns = new int[size + size / 2][4];
      rowValues = new double[rowColumns.length][4];
      columnRows = new int[rowColumns.length][4];
    }
    columnSizes = new int[size];
    scattered = new double[size];
    lacking = new boolean[size];
    eliminated = new boolean[size];
    rows = new Buckets(height, size);
    columns = new Buckets(basis.length, size);
    int[] rowSizes = new int[height];
    for (int column = 0; column < basis.length; column++) {
      for (int at = matrix.starts[basis[column]]; at < matrix.starts[basis[column] + 1]; at++) {
        int row = matrix.indexes[at];
        append(row, rowSizes[row]++, column, matrix.values[at]);
      }
      columns.add(column, columnSizes[column]);
      work += 4L * columnSizes[column];
    }
    for (int row = 0; row < height; row++) {
      rows.add(row, rowSizes[row]);
    }
  }

  private void append(int row, int place, int column, double value) {
    if (place == rowColumns[row].length) {
      rowColumns[row] = Arrays.copyOf(rowColumns[row], 2 * place);
      rowValues[row] = Arrays.copyOf(rowValues[row], 2 * place);
    }
    rowColumns[row][place] = column;
    rowValues[row][place] = value;
    if (columnSizes[column] == columnRows[column].length) {
      columnRows[column] = Arrays.copyOf(columnRows[column], 2 * columnSizes[column]);
    }
    columnRows[column][columnSizes[column]++] = row;
  }

  /** Returns false when nothing is left but empty rows or empty columns. */
  private boolean choosePivot() {
    int column = leastNotEmpty(columns);
    int row = leastNotEmpty(rows);
    if (column < 0 || row < 0) {
      return false;
    }
    long least = Long.MAX_VALUE;
    boolean single = columns.count(column) == 1;
    if (!single) {
      double large = THRESHOLD * largest(row);
      for (int at = 0; at < rows.count(row); at++) {
        long fill = (rows.count(row) - 1L) * (columns.count(rowColumns[row][at]) - 1);
        if (fill < least && Math.abs(rowValues[row][at]) >= large) {
          least = fill;
          pivotRow = row;
          pivotColumn = rowColumns[row][at];
        }
      }
    }
    for (int at = 0; at < columnSizes[column] && least > 0; at++) {
      int other = columnRows[column][at];
      long fill = (rows.count(other) - 1L) * (columns.count(column) - 1);
      int place = fill < least ? find(other, column) : -1;
      if (place >= 0
          && (single || Math.abs(rowValues[other][place]) >= THRESHOLD * largest(other))) {
        least = fill;
        pivotRow = other;
        pivotColumn = column;
      }
    }
    return true;
  }

  private static int leastNotEmpty(Buckets buckets) {
    int item = buckets.least();
    while (item >= 0 && buckets.count(item) == 0) {
      buckets.remove(item);
      item = buckets.least();
    }
    return item;
  }

  private double largest(int row) {
    double largest = 0;
    for (int at = 0; at < rows.count(row); at++) {
      double size = Math.abs(rowValues[row][at]);
      largest = size > largest ? size : largest;
    }
    work += rows.count(row);
    return largest;
  }

  private int find(int row, int column) {
    int[] entries = rowColumns[row];
    int at = eliminated[row] ? -1 : rows.count(row) - 1;
    work += 4 + at / 4;
    while (at >= 0 && entries[at] != column) {
      at--;
    }
    return at;
  }

  /** Clears the pivot's column from all other rows, and returns the pivot. */
  private double eliminate(Inverse inverse) {
    double pivot = take(pivotRow, find(pivotRow, pivotColumn));
    eliminated[pivotRow] = true;
    rows.remove(pivotRow);
    columns.remove(pivotColumn);
    int size = rows.count(pivotRow);
    int[] entries = rowColumns[pivotRow];
    for (int at = 0; at < size; at++) {
      scattered[entries[at]] = rowValues[pivotRow][at];
      upperRows.add(entries[at], rowValues[pivotRow][at]);
      columns.change(entries[at], -1);
    }
    upperRows.endVector();
    for (int at = 0; at < columnSizes[pivotColumn]; at++) {
      int row = columnRows[pivotColumn][at];
      int place = find(row, pivotColumn);
      if (place >= 0) {
        double multiple = take(row, place) / pivot;
        inverse.add(row, multiple);
        if (size > 0) {
          subtract(row, multiple, entries, size);
        }
      }
    }
    inverse.endFactor(pivotRow, 1);
    for (int at = 0; at < size; at++) {
      scattered[entries[at]] = 0;
    }
    work += 8L * size;
    return pivot;
  }

  /** Removes an entry from a row, and returns its value. */
  private double take(int row, int place) {
    double value = rowValues[row][place];
    rows.change(row, -1);
    rowColumns[row][place] = rowColumns[row][rows.count(row)];
    rowValues[row][place] = rowValues[row][rows.count(row)];
    return value;
  }

  /** Subtracts a multiple of the pivot row, which has entries in the given columns, from a row. */
  private void subtract(int row, double multiple, int[] pivotEntries, int pivotSize) {
    for (int at = 0; at < pivotSize; at++) {
      lacking[pivotEntries[at]] = true;
    }
    int[] entries = rowColumns[row];
    double[] values = rowValues[row];
    int before = rows.count(row);
    int size = 0;
    for (int at = 0; at < before; at++) {
      int column = entries[at];
      double value = values[at] - multiple * scattered[column];
      lacking[column] = false;
      if (Math.abs(value) > NEGLIGIBLE) {
        entries[size] = column;
        values[size++] = value;
      } else {
        columns.change(column, -1);
      }
    }
    for (int at = 0; at < pivotSize; at++) {
      int column = pivotEntries[at];
      if (lacking[column] && Math.abs(multiple * scattered[column]) > NEGLIGIBLE) {
        append(row, size++, column, -multiple * scattered[column]);
        columns.change(column, 1);
      }
    }
    rows.change(row, size - before);
    work += 20 + 2L * before + 6L * pivotSize;
  }
}
