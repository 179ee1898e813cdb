['summary.md', 'junit.xml', 'verdicts.csv'].each { assert !new File(basedir, "target/afscn/$it").exists() }

new File(basedir, 'src/main/java/Extra.java').text = 'package org.example; class Extra { static void quit() { System.exit(0); } }'
def source = new File(basedir, 'src/main/java/org/example/TroubleFirst.java')
source.text = source.text.replace('int size =', 'Extra.quit(); int size =')
true
