def log = new File(basedir, 'build.log').text
[
    'toy overlaps best-known: the best value is 5, but the baseline allows at most 4.',
    'toy, toy overlaps rls: the best value is 5, but the baseline allows at most 4.',
    'toy, toy conflicts rls, mean: observed 1, outside 6.5 to 7.5 (published 7.0).',
    'toy, toy overlaps rls, mean: observed 5, outside 39.5 to 40.5 (published 40.0).',
].each { assert log.contains("[ERROR] $it") }
assert log.contains('4 violations are listed above.')
assert log.contains('MojoFailureException')

def results = new File(basedir, 'target/afscn')
assert new File(results, 'summary.md').text.startsWith('# AFSCN: failed')
assert new File(results, 'junit.xml').text.count('<failure') == 4

// Maven stopped before the goal "report", yet every link of every page leads to a file.
assert !log.contains(':report ')
def links = []
new File(results, 'site').eachFileRecurse { page ->
    if (page.name.endsWith('.html')) {
        links += (page.text =~ /href="([^"#:]+)["#]/).collect { new File(page.parentFile, it[1]).canonicalFile }
    }
}
assert links*.name.containsAll(['index.html', 'checks.html', 'toy.html'])
assert links.findAll { !it.isFile() } == []
