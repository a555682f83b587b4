/** VTK's XML formats, for ParaView. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.engine.format.vtk;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
