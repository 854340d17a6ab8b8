/** Uses the released enums of results as widely as a program or a plug-in may. */
package com.example.enums;
