def (first, second) = new File(basedir, 'build.log').text.split('Scanning for projects').tail()
assert first.contains('12 runs: 0 in the store, 12 to compute')
assert second.contains('12 runs: 12 in the store, 0 to compute')
assert second.contains('2 reproduced, 0 deviating, 0 failed')
assert second.contains('Baseline and other checks: 4 passed, 0 failed')
assert !(first =~ /\[WARNING] (?!The requested profile)/)

def results = new File(basedir, 'target/afscn')
assert new File(results, 'verdicts.csv').readLines()*.split(',')*.last() == ['verdict', 'reproduced', 'reproduced']
assert new File(results, 'summary.md').text.startsWith('# AFSCN: passed')
assert !new File(results, 'junit.xml').text.contains('<failure')
assert new File(results, 'site/index.html').isFile()
