def log = new File(basedir, 'build.log').text
assert log.contains('MultiThreadedBuilder implementation with a thread count of 2')
assert log.count('2 reproduced, 0 deviating, 0 failed') == 2
// Maven warns of a goal that is not thread-safe, and the store of a damaged record.
assert !(log =~ /\[WARNING] (?!The requested profile)/)

def records = []
new File(basedir, 'shared-store').eachFileRecurse(groovy.io.FileType.FILES) { records << it.name }
assert records.size() == 12 && records.every { it.endsWith('.run') }
assert new File(basedir, 'one/target/afscn/verdicts.csv').text == new File(basedir, 'two/target/afscn/verdicts.csv').text
