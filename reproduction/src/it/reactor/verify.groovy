def builds = new File(basedir, 'build.log').text.split('Scanning for projects').tail()
assert builds.size() == 3
assert builds.every { it.contains('Building AFSCN reproduction 0-unbuilt') && it.contains('BUILD SUCCESS') }
