package org.orthotour.problem;

/**
 * The size of an instance and the properties that solvers ask for. In 2D they belong to the regions
 * as sets of points, however those were written.
 *
 * @param vertices corners of all parts; a box has 4 or 8
 * @param rectangles every region is one box, which may be flat; in 3D, one of its given boxes
 * @param stepDisjoint no region meets or touches the next
 * @param orthoConvex every region is connected and meets each axis-parallel line in at most one
 *     segment; in 3D, only single boxes are recognised
 */
public record Shape(
    int regions,
    int vertices,
    int dimension,
    boolean rectangles,
    boolean stepDisjoint,
    boolean orthoConvex) {}
