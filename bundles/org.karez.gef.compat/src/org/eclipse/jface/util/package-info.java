/** What GEF 3.2 needs and JFace no longer has. Only GEF sees it. */
package org.eclipse.jface.util;
