# Set --seedlink and --streams. One replica for each set of streams: a second would repeat the picks.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: quakeserve-live
spec:
  replicas: 1
  serviceName: quakeserve-live
  selector:
    matchLabels: {app: quakeserve-live}
  template:
    metadata:
      labels: {app: quakeserve-live}
    spec:
      automountServiceAccountToken: false
      securityContext:
        runAsNonRoot: true
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: live
          image: quakeserve:0.2.0
          args:
            - live
            - --seedlink=seedlink:18000
            - --streams=XX_*:HH?
            - --server=quakeserve:8001
            - --tls-ca=/secrets/client/ca.pem
            - --token-file=/secrets/client/token
            - --out=/data/picks.jsonl
            - --metrics-host=0.0.0.0
            - --metrics-port=9108
          ports:
            - {name: metrics, containerPort: 9108}
          startupProbe:
            httpGet: {path: /metrics, port: metrics}
            periodSeconds: 2
            failureThreshold: 60
          readinessProbe:
            httpGet: {path: /metrics, port: metrics}
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /metrics, port: metrics}
            periodSeconds: 20
            timeoutSeconds: 10
          resources:
            requests: {cpu: "1", memory: 1Gi}
            limits: {memory: 2Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: data, mountPath: /data}
            - {name: client, mountPath: /secrets/client, readOnly: true}
            - {name: scratch, mountPath: /tmp}
      volumes:
        - name: client
          secret: {secretName: quakeserve-client, defaultMode: 0440}
        - name: scratch
          emptyDir: {}
  volumeClaimTemplates:
    - metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 5Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: quakeserve-live
spec:
  clusterIP: None
  publishNotReadyAddresses: true  # so that Prometheus sees a picker that is down
  selector: {app: quakeserve-live}
  ports:
    - {name: metrics, port: 9108, targetPort: metrics}
