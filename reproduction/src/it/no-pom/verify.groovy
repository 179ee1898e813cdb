def builds = new File(basedir, 'build.log').text.split('Scanning for projects').tail()
assert builds.every { it.contains('Maven Stub Project (No POM)') }

def results = new File(basedir, 'target/afscn')
def rows = new File(results, 'schedule.csv').readLines().tail()
def result = new groovy.json.JsonSlurper().parse(new File(results, 'result.json'))
assert rows.size() == 60
assert result.value == rows.count { it.contains(',bumped,') }
assert result.lowerBound <= result.value
assert new File(results, 'index.html').isFile()

def dropped = rows.last().split(',').first()
assert builds.last().readLines().any { it.contains(dropped) && it.contains('no row') }
