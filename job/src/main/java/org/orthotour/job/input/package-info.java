/** From files to instances: a format reads rows, and a layout makes drafts of them. */
@NullMarked
package org.orthotour.job.input;

import org.jspecify.annotations.NullMarked;
