/** VTK's XML formats, for ParaView. */
@NullMarked
package dev.ghostband.engine.format.vtk;

import org.jspecify.annotations.NullMarked;
