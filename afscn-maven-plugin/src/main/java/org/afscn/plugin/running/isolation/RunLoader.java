package org.afscn.plugin.running.isolation;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Loads an algorithm's own classes anew for one run, so that their static fields are new too. Libraries are shared. */
final class RunLoader extends ProjectLoader {
    static {
        registerAsParallelCapable();
    }

    private final ProjectLoader project;

    RunLoader(List<Path> ownCode, ProjectLoader project) {
        super(ownCode, new ProvidedDependencies(Map.of()));
        this.project = project;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        URL own = findResource(fileOf(name));
        boolean isOwn = own != null && own.toString().equals(String.valueOf(project.findResource(fileOf(name))));
        return isOwn ? super.findClass(name) : project.loadClass(name);
    }

    @Override
    public @Nullable URL getResource(String name) {
        return project.getResource(name);
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        return project.getResources(name);
    }
}
