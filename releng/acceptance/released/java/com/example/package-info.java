/** Karez as a library. After "mvn compile": java -cp "target/classes:target/dependency/*" com.example.Examples MODEL */
package com.example;
