/** Karez as a library. After "mvn package": java -cp "target/classes:target/dependency/*" com.example.Examples MODEL */
package com.example;
