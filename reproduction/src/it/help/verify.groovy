def jar = new File(localRepositoryPath, "org/afscn/afscn-maven-plugin/$pluginVersion/afscn-maven-plugin-${pluginVersion}.jar")
def descriptor = new java.util.zip.ZipFile(jar).withCloseable {
    new groovy.xml.XmlSlurper().parse(it.getInputStream(it.getEntry('META-INF/maven/plugin.xml')))
}
def sections = new File(basedir, 'build.log').text.split(/(?m)^afscn:/).tail()
assert sections.size() == descriptor.mojos.mojo.size()

descriptor.mojos.mojo.each { mojo ->
    def section = sections.find { it.readLines().first() == mojo.goal.text() }
    mojo.parameters.parameter.findAll { it.editable == 'true' }.each { parameter ->
        // Its name and perhaps its default; on the next line, a sentence.
        assert section =~ /(?m)^ +${parameter.name}( \(Default: .*\))?\R +\p{Lu}.* .*\./
    }
}
true
