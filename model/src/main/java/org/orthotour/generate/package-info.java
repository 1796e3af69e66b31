/** Seeded families of instances. */
@NullMarked
package org.orthotour.generate;

import org.jspecify.annotations.NullMarked;
