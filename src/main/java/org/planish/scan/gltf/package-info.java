/** glTF 2.0, as text with its buffers or as one GLB file. */
@NullMarked
package org.planish.scan.gltf;

import org.jspecify.annotations.NullMarked;
