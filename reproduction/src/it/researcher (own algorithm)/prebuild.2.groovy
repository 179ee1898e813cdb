def source = new File(basedir, 'src/main/java/org/example/TroubleFirst.java')
def edited = source.text.replace('"focus", 0.5', '"focus", 0.6')
assert edited != source.text
source.text = edited
true
