def log = new File(basedir, 'build.log').text
assert log.contains('[WARNING] toy, toy conflicts rls, mean: observed 1, outside 6.5 to 7.5')
assert log.contains('[WARNING] 4 violations are listed above. The build goes on')
assert !log.contains('[ERROR]')

assert new File(basedir, 'target/afscn/verdicts.csv').readLines().count { it.endsWith(',failed') } == 2
assert new File(basedir, 'target/afscn/site/index.html').isFile()
