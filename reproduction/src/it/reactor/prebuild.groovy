// Copies the POMs under a version that no repository has, as in a fresh clone.
def root = new File(checkout)
def modules = new groovy.xml.XmlSlurper().parse(new File(root, 'pom.xml')).modules.module*.text()
(['.'] + modules).each { module ->
    def pom = new File(root, "$module/pom.xml").getText('UTF-8')
    def copy = new File(basedir, "$module/pom.xml").tap { parentFile.mkdirs() }
    copy.setText(pom.replaceFirst("<version>$pluginVersion</version>", '<version>0-unbuilt</version>'), 'UTF-8')
}
new File(basedir, 'reproduction/target/afscn/summary.md').tap { parentFile.mkdirs() }.text = 'passed'
true
