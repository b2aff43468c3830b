=== make reads every punctuation mark in a path
needs: pkg-config
$ "$TOP/tests/install/odd-names" make
noted:
too often:
stale:

=== Ninja reads each, or gramc says that it cannot
needs: ninja
$ "$TOP/tests/install/odd-names" ninja
noted: " & ' * : < > ? ^ ` | \$ \:
too often:
stale:

=== so does Meson
needs: meson ninja
$ "$TOP/tests/install/odd-names" meson
noted: " & ' * : < > ? ^ ` | \$ \:
too often:
stale:

=== so does CMake with Ninja
needs: cmake ninja
$ "$TOP/tests/install/odd-names" cmake-ninja
noted: " # $ & ' * : < > ? \ ^ ` | \<blank> \# \$ \: \= \[ \x[y]
too often:
stale:

=== so does CMake with make
needs: cmake
$ "$TOP/tests/install/odd-names" cmake-make
noted: & * : ? \ | \<blank> \# \$ \: \= \[ \x[y] :<blank> := [x]
too often:
stale:

=== Ninja reads the rule for make too, with the marks that it knows, but for a few sequences and a last colon
needs: ninja
$ "$TOP/tests/install/odd-names" ninja-with-rule-for-make --without "\"&'*<>?^\`|"
noted:
too often: : \$ \: :=
stale:
