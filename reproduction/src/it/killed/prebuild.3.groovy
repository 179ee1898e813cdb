import java.util.concurrent.TimeUnit

def store = new File(basedir, 'target/afscn/runs')
def records = { store.listFiles()?.sum(0) { folder -> folder.list().count { it.endsWith('.run') } } ?: 0 }

// Offline will do, because the builds before this one fetched all that it needs. It lacks their settings, so it is
// told not to track which repository each file came from.
def command = [
    "${System.getProperty('maven.home')}/bin/mvn", '--batch-mode', '--offline', "-Dmaven.repo.local=$localRepositoryPath",
    '-Daether.enhancedLocalRepository.trackingFilename=none', '-Dafscn.cache=no-cache', '-Dafscn.threads=2', 'verify',
]
def builder = new ProcessBuilder(command*.toString())
        .directory(basedir)
        .redirectErrorStream(true)
        .redirectOutput(new File(basedir, 'killed.log'))
builder.environment().with {
    put('JAVA_HOME', System.getProperty('java.home'))
    put('MAVEN_OPTS', '-XX:TieredStopAtLevel=1')
    remove('MAVEN_ARGS')
}

def maven = builder.start()
try {
    def deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(5)
    while (maven.alive && records() < 10 && System.nanoTime() < deadline) {
        sleep 2
    }
} finally {
    maven.destroyForcibly()
}
assert maven.waitFor() == 128 + 9: 'the build ended before SIGKILL; see killed.log'
