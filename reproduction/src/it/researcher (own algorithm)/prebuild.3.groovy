def results = new File(basedir, 'target/afscn')
assert new File(results, 'junit.xml').text.contains('name="trouble-first, SA2 conflicts trouble-first"')
def page = new File(results, 'site/studies/trouble-first.html').text
assert page.contains('<svg') && page.contains('Rank-sum')

new File(basedir, 'src/main/java/Extra.java').text = 'class Extra {'
true
