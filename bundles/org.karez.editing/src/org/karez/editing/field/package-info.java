/** The properties that users see and type, each described once for forms, tables, filters and the map. */
package org.karez.editing.field;
